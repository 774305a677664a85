import { instanceMember as _instanceMember, startRead as _startRead, finishRead as _finishRead, assignValue as _assignValue, staticMember as _staticMember, startStaticRead as _startStaticRead, readLate as _readLate, writeOnce as _writeOnce, overridingBase as _overridingBase, claimFromBase as _claimFromBase } from "babel-plugin-lazy-properties/helpers";
let Report = /*#__PURE__*/(() => {
  class Report extends Base {
    static #_rows = /*#__PURE__*/_instanceMember(this, /* @__KEY__ */"rows");
    static #_formats = /*#__PURE__*/_staticMember(this, /* @__KEY__ */"formats");
    static #_summary = /*#__PURE__*/_instanceMember(this, /* @__KEY__ */"summary");
    static #_id = /*#__PURE__*/_instanceMember(this, /* @__KEY__ */"id", {
      writable: false,
      late: true
    });
    static #_overriding = /*#__PURE__*/_overridingBase([this.#_rows, this.#_summary, this.#_id], object => #_claim in object);
    #_claim = _claimFromBase(Report.#_overriding, this);
    /** Parsed on demand. */
    get rows() {
      const _read = _startRead(Report.#_rows, this);
      if (_read.hasValue) return _read.value;
      try {
        return _finishRead(_read, parse(this.text));
      } finally {
        _read.reading = void 0;
      }
    }
    set rows(_value) {
      _assignValue(Report.#_rows, this, _value);
    }
    static get formats() {
      const _read = _startStaticRead(Report.#_formats, this);
      if (_read.hasValue) return _read.value;
      try {
        return _finishRead(_read, loadFormats());
      } finally {
        _read.reading = void 0;
      }
    }
    static set formats(_value) {
      _assignValue(Report.#_formats, this, _value);
    }
    get summary() {
      const _read = _startRead(Report.#_summary, this);
      if (_read.hasValue) return _read.value;
      try {
        return _finishRead(_read, this.rows.length);
      } finally {
        _read.reading = void 0;
      }
    }
    get id() {
      return _readLate(Report.#_id, this);
    }
    set id(_value) {
      _writeOnce(Report.#_id, this, _value);
    }
  }
  return Report;
})();
export { Report as default };
