import { instanceMember as _instanceMember, claimInherited as _claimInherited, watchEarlyValues as _watchEarlyValues, keepValue as _keepValue, startRead as _startRead, classMember as _classMember, startStaticRead as _startStaticRead, unassigned as _unassigned, writeOnce as _writeOnce } from "babel-plugin-lazy-properties/helpers";
let Report = /*#__PURE__*/(() => {
  class Report extends Base {
    static #_rows = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_instanceMember(this, "rows"), object => #_claim in object);
    static #_formats = /*#__PURE__*/_classMember(this, "formats", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    });
    static #_summary = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_classMember(this, "summary", {
      configurable: true,
      enumerable: false,
      writable: false
    }), object => #_claim in object);
    static #_id = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_classMember(this, "id", {
      configurable: true,
      enumerable: false,
      writable: false,
      late: true
    }), object => #_claim in object);
    #_claim = (_claimInherited(Report.#_rows, this), _claimInherited(Report.#_summary, this), _claimInherited(Report.#_id, this));
    /** Parsed on demand. */
    get rows() {
      const _state = _startRead(Report.#_rows, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(Report.#_rows, this, parse(this.text));
      } finally {
        _state.reading = void 0;
      }
    }
    set rows(_value) {
      _keepValue(Report.#_rows, this, _value, true);
    }
    static get formats() {
      const _state = _startStaticRead(Report.#_formats, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(Report.#_formats, this, loadFormats());
      } finally {
        _state.reading = void 0;
      }
    }
    static set formats(_value) {
      _keepValue(Report.#_formats, this, _value, true);
    }
    get summary() {
      const _state = _startRead(Report.#_summary, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(Report.#_summary, this, (() => {
          return this.rows.length;
        })());
      } finally {
        _state.reading = void 0;
      }
    }
    get id() {
      const _state = _startRead(Report.#_id, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(Report.#_id, this, _unassigned("id"));
      } finally {
        _state.reading = void 0;
      }
    }
    set id(_value) {
      _writeOnce(Report.#_id, this, _value);
    }
  }
  return Report;
})();
export { Report as default };
