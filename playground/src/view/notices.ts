import { byId } from "./dom.ts";

const CONFIRMATION_MS = 1500;

/** An empty text hides the notice. */
export function showNotice(text: string): void {
  byId("notice").textContent = text;
}

export function copyOnClick(button: HTMLElement, getText: () => string | Promise<string>): void {
  const label = button.textContent;
  button.onclick = async () => {
    try {
      if (!navigator.clipboard) throw new Error("The browser allows it only on HTTPS or localhost.");
      await navigator.clipboard.writeText(await getText());
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = label), CONFIRMATION_MS);
    } catch (error) {
      showNotice(`Nothing was copied. ${(error as Error).message}`);
    }
  };
}
