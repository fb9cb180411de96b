export { columns } from "./format/columns.js";
