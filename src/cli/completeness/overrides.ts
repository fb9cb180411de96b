// Tells which catalogs only override another text, as de_CH does de, and en_GB an English source.
// Their readers get that text for what they leave out, so they need not be complete.

import { resolve } from "node:path";
import type { Catalog } from "../../catalog/catalog.js";
import { locateAlone } from "../../files/catalog-sets/located-file.js";
import { type Identity, identityOf } from "../../locale/names/identity.js";
import type { CheckedFile } from "../file-check.js";

/** In words, what a catalog overrides. Undefined if it stands alone. */
export type BaseFinder = (checked: CheckedFile, template: Catalog) => string | undefined;

const PRESUMED_SOURCE =
  "the source (English, unless the header's X-Source-Language says otherwise)";

function isSameWriting(own: Identity | undefined, other: Identity | undefined): boolean {
  return own !== undefined && own.language === other?.language && own.script === other.script;
}

/** Whether `parent` is the same name less a region or a variant. */
function narrows(own: Identity, parent: Identity): boolean {
  const differing = (["region", "variant"] as const).filter((part) => own[part] !== parent[part]);
  return (
    isSameWriting(own, parent) && differing.length > 0 && differing.every((part) => !parent[part])
  );
}

interface Member {
  readonly path: string;
  readonly identity: Identity;
  /** The same for the catalogs of one domain, in whichever language and format. */
  readonly family: string;
}

function memberAt(path: string): Member[] {
  const { language = "", root, place } = locateAlone(path);
  const identity = identityOf(language);
  return identity
    ? [{ path, identity, family: JSON.stringify([resolve(root), place?.domain]) }]
    : [];
}

/** A parent must be among the checked `paths`, or nobody would answer for what is left to it. */
export function createBaseFinder(paths: readonly string[]): BaseFinder {
  const members = paths.flatMap(memberAt);
  return (checked, template) => {
    const catalogs = [checked.contents?.catalog, template];
    const source = catalogs.map((one) => one?.headers["x-source-language"]).find(Boolean);
    if (isSameWriting(identityOf(checked.contents?.language ?? ""), identityOf(source ?? "en"))) {
      return source ? "the source" : PRESUMED_SOURCE;
    }
    const own = members.find(({ path }) => path === checked.file);
    const isParent = ({ family, identity }: Member): boolean =>
      family === own?.family && narrows(own.identity, identity);
    return members.find(isParent)?.path;
  };
}
