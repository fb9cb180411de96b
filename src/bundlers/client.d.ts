// The type of an imported PO file. It is published as it stands.

declare module "*.po" {
  const catalog: import("intl-printf/gettext").Catalog;
  export default catalog;
}
