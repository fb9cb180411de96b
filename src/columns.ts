export { columns } from "./format/width/columns.js";
