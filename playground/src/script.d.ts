// See `scriptAsText` in vite.config.mts.
declare module "*?script" {
  const text: string;
  export default text;
}
