function define() {
  return class {
    first = 1;
    lazy second = this.first + 1;
  };
}
