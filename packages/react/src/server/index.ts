export { takeDataElement, takeDataScript, type DataScriptOptions } from "./data-script";
export { streamData, type DataStream } from "./stream-data";
