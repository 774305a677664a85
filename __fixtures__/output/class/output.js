import { keepField as _keepField, lazyField as _lazyField, claimInherited as _claimInherited, watchEarlyValues as _watchEarlyValues, readField as _readField, writeLazy as _writeLazy, lazyStatic as _lazyStatic, readStatic as _readStatic, unassigned as _unassigned, writeOnce as _writeOnce } from "babel-plugin-lazy-properties/helpers";
let Report = /*#__PURE__*/(() => {
  class Report extends Base {
    static #_rows = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_lazyField(this, "rows", {
      configurable: true,
      enumerable: false,
      writable: true
    }, _keepField), object => #_claim in object);
    static #_formats = /*#__PURE__*/_lazyStatic(this, "formats", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    });
    static #_summary = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_lazyField(this, "summary", {
      configurable: true,
      enumerable: false,
      writable: false
    }, _keepField), object => #_claim in object);
    static #_id = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_lazyField(this, "id", {
      configurable: true,
      enumerable: false,
      writable: false,
      late: true
    }, _keepField), object => #_claim in object);
    #_claim = (_claimInherited(Report.#_rows, this), _claimInherited(Report.#_summary, this), _claimInherited(Report.#_id, this));
    /** Parsed on demand. */
    get rows() {
      return _readField(Report.#_rows, this, function () {
        return parse(this.text);
      });
    }
    set rows(_value) {
      _writeLazy(Report.#_rows, this, _value);
    }
    static get formats() {
      return _readStatic(Report.#_formats, this, function () {
        return loadFormats();
      });
    }
    static set formats(_value) {
      _writeLazy(Report.#_formats, this, _value);
    }
    get summary() {
      return _readField(Report.#_summary, this, function () {
        return this.rows.length;
      });
    }
    get id() {
      return _readField(Report.#_id, this, function () {
        _unassigned("id");
      });
    }
    set id(_value) {
      _writeOnce(Report.#_id, this, _value);
    }
  }
  return Report;
})();
export { Report as default };
