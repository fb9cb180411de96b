// Nuxt names in a page's head the chunks of each module that was noted while the page was rendered.
// The binding notes this id, and the plug-in for Vite enters it in Nuxt's manifest.

export function nuxtModuleId(tag: string): string {
  return `intl-printf:${tag}`;
}
