// A template that is imported through a link. A bundler keeps only where the link leads, so the
// query of the module tells where it was.

import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { catalogsIn } from "../files/catalog-sets/listing.js";
import { realPath } from "../files/paths.js";

/** Undefined unless the file itself is a link. */
export function linkQuery(path: string): string | undefined {
  const [link, target] = [join(realPath(dirname(path)), basename(path)), realPath(path)];
  if (!existsSync(path) || link === target) return undefined;
  return `${new URLSearchParams({ link: relative(dirname(target), link).replaceAll(sep, "/") })}`;
}

/**
 * The PO files beside the link are the template's, as they are for `bundle`; with none there, those
 * beside its target are. A dev server takes the query from anyone, so the link must lead to `path`.
 */
export function templateAt(path: string, query: URLSearchParams): string {
  const name = query.get("link");
  const link = name === null ? undefined : resolve(dirname(path), name);
  if (link === undefined || realPath(link) !== realPath(path)) return path;
  return catalogsIn(dirname(link), { template: link }).own.length > 0 ? link : path;
}
