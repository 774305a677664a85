abstract class Index<T> extends Map<string, T> {
  private _names?: string[];
  #byId: Map<number, T> | undefined;
  private static _shared: Index<never> | null = null;
  declare _loose: unknown;

  protected override get names(): readonly string[] {
    if (this._names === undefined) {
      this._names = [...this.keys()];
    }
    return this._names!;
  }

  get byId() {
    return (this.#byId ??= new Map());
  }

  public static get shared(): Index<never> {
    return Index._shared || (Index._shared = create<never>());
  }

  get loose() {
    return (this._loose ??= load()) as Date;
  }

  private get count(): number {
    const value = this.size;
    Object.defineProperty(this, "count", { value, writable: true });
    return value;
  }
}

let settings: Set<string> | undefined;
export const app = {
  _id: undefined as string | undefined,
  get id() {
    return (this._id ??= `app-${Date.now()}`);
  },
  get settings() {
    return (settings ??= new Set());
  },
};
