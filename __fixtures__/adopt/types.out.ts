abstract class Index<T> extends Map<string, T> {
  protected override lazy names(): readonly string[] {
    return [...this.keys()];
  }

  lazy byId(): Map<number, T> {
    return new Map();
  }

  public static lazy shared(): Index<never> {
    return create<never>();
  }

  lazy loose() {
    return load() as Date;
  }

  private lazy count: number = this.size;
}

export const app = {
  lazy id(): string {
    return `app-${Date.now()}`;
  },
  lazy settings(): Set<string> {
    return new Set();
  },
};
