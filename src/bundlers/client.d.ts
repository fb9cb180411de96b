// The types of an imported template and of an imported PO file. It is published as it stands.

declare module "*.pot" {
  /**
   * Makes translators from the PO files of this template, loading only those that a reader needs.
   * @example const { t } = await createLocalizer().translator(navigator.languages);
   */
  export function createLocalizer(
    options?: import("intl-printf/runtime").BuiltLocalizerOptions,
  ): import("intl-printf/runtime").BuiltLocalizer;
}

declare module "*.po" {
  const catalog: import("intl-printf/gettext").Catalog;
  export default catalog;
}
