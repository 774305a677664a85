export default class Report<T> extends Base {
  /** Parsed on demand. */
  lazy rows: T[] = parse(this.text);
  static lazy formats = loadFormats();
  lazy summary() {
    return this.rows.length;
  }
  lazy readonly id!: string;
}
