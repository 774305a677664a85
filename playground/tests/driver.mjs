/** The page, as a user drives it. */
export class Playground {
  /** Uncaught errors of the page itself. */
  errors = [];
  requests = [];

  static async open(browser, url) {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    context.setDefaultTimeout(60_000);
    const playground = new Playground(await context.newPage());
    await playground.page.goto(url);
    return playground;
  }

  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => this.errors.push(error));
    page.context().on("request", (request) => this.requests.push(request.url()));
  }

  close() {
    return this.page.context().close();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  control(name) {
    return this.page.getByLabel(name, { exact: true });
  }

  text(selector) {
    return this.page.locator(selector).textContent();
  }

  waitForText(selector, hasText) {
    return this.page.locator(selector, { hasText }).first().waitFor();
  }

  async showOptions() {
    if (!(await this.button("Copy config").isVisible())) await this.page.getByText("Options and Babel config").click();
  }

  async paste(source) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), source);
    await this.control("Source").press("ControlOrMeta+a");
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  async copy(name) {
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.button(name).click();
    let text = "";
    while (!text) text = await this.page.evaluate(() => navigator.clipboard.readText());
    return text;
  }

  /** Waits for the run under way, and gives the console's lines. */
  async console() {
    await this.page.locator("body[data-results=current]").waitFor();
    return this.page.locator("#console div").allTextContents();
  }

  async run(source) {
    await this.paste(source);
    await this.button("Run").click();
    return this.console();
  }

  /** For each position, the text of its cells in the first table with this title. */
  async comparison(title) {
    const table = this.page.locator(".comparison", { has: this.page.getByText(title, { exact: true }) }).first();
    const rows = await table
      .locator("tbody tr")
      .evaluateAll((rows) =>
        rows.map(({ cells: [heading, ...cells] }) => [
          heading.firstChild.textContent,
          cells.map((cell) => cell.innerText.replaceAll("\n", ", ")),
        ]),
      );
    return Object.fromEntries(rows);
  }
}
