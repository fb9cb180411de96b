// The one rule for which language a catalog is in, from the name in its path and its Language header.
// Either may be missing or malformed. Nothing here throws.

import { canonicalName } from "./names/aliases.js";
import { identityOf } from "./names/identity.js";

const NARROWING = ["region", "variant"] as const;

/** Whether the header names another language, script, region or variant than the name does. */
export function contradictsName(stated: string | undefined, name: string | undefined): boolean {
  const [header, path] = [identityOf(stated ?? ""), identityOf(name ?? "")];
  if (!header || !path) return false;
  // The bare `zh` of zh_TW.po says less than the name, though its likely script is another.
  const tellsScript = header.region ?? canonicalName(header.name)?.script;
  return (
    header.language !== path.language ||
    (tellsScript !== undefined && header.script !== path.script) ||
    NARROWING.some((part) => header[part] && path[part] && header[part] !== path[part])
  );
}

/** Whether the header has all that the name spells out, and a region or a variant besides. */
function narrowsName(stated: string, name: string): boolean {
  const [header, path] = [canonicalName(stated), canonicalName(name)];
  if (!header || !path || contradictsName(stated, name)) return false;
  const spelled = (["language", "script", ...NARROWING] as const).filter((part) => path[part]);
  return (
    spelled.every((part) => header[part] === path[part]) &&
    NARROWING.some((part) => header[part] && !path[part])
  );
}

/**
 * Readers find a catalog by its name, so that counts, unless the header agrees and says more.
 * @example languageOfCatalog("pt", "pt_PT"); // "pt_PT", as with the two the other way round
 */
export function languageOfCatalog(name: string | undefined, stated: string | undefined): string {
  if (!name) return stated ?? "";
  return stated && narrowsName(stated, name) ? stated : name;
}
