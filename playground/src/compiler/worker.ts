import { compile } from "./compile.ts";

onmessage = ({ data }: MessageEvent<Parameters<typeof compile>>) => postMessage(compile(...data));
postMessage("ready");
