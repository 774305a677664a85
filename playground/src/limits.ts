/** May grow but never shrink: links already made hold this much. */
export const MAX_SOURCE_LENGTH = 50_000;
export const MAX_COMPILE_SECONDS = 10;
export const MAX_RUN_SECONDS = 3;
export const MAX_CONSOLE_LINES = 500;
export const MAX_LINE_LENGTH = 2_000;
export const MAX_INSPECTED_PROPERTIES = 40;

export const SOURCE_TOO_LONG = `The source is over the limit of ${MAX_SOURCE_LENGTH.toLocaleString("en")} characters.`;
