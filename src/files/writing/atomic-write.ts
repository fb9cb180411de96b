// Writes a file so that readers see the old content or the new, never a part. A failure throws the
// system's error and leaves the old file as it was. Neither that nor Ctrl-C leaves a draft behind.

import { randomBytes } from "node:crypto";
import {
  appendFileSync,
  chmodSync,
  chownSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { writeToDescriptor } from "./descriptor-write.js";
import { holdSignals } from "./signals.js";

/** Where the system lists this process's open descriptors. /dev/stdout is a link into it. */
function isDescriptorFolder(folder: string): boolean {
  return folder === "/dev/fd" || folder === `/proc/${process.pid}/fd`;
}

/** Where `path` leads, even if nothing is there yet. Missing folders are made on the way. */
function destinationOf(path: string): string {
  // Where a file is in the way, this lets the system say "not a directory", and not "exists".
  if (!existsSync(dirname(path))) mkdirSync(dirname(path), { recursive: true });
  const folder = realpathSync.native(dirname(path));
  const place = join(folder, basename(path));
  const isLink = lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink();
  if (!isLink || isDescriptorFolder(folder)) return place;
  const target = readlinkSync(place);
  // Not `join`, which would cancel a ".." against a folder that may be a link itself.
  return destinationOf(isAbsolute(target) ? target : folder + sep + target);
}

/** Whether something that exists is an open stream, as /dev/stdout is even if it goes to a file. */
export function leadsToDescriptor(path: string): boolean {
  return isDescriptorFolder(dirname(destinationOf(path)));
}

function copyPermissions(path: string, { uid, gid, mode }: Stats): void {
  try {
    chownSync(path, process.getuid?.() === 0 ? uid : -1, gid);
  } catch {
    // Only a member may give a file to a group. It then has ours, as any new file would.
  }
  chmodSync(path, mode);
}

function replace(
  path: string,
  content: string | Uint8Array,
  old: Stats | undefined,
  lastCheck: (() => void) | undefined,
): void {
  holdSignals();
  const draft = join(dirname(path), `.intl-printf-${randomBytes(6).toString("hex")}.tmp`);
  try {
    writeFileSync(draft, content, { flag: "wx", flush: true, mode: old?.mode ?? 0o666 });
    if (old) copyPermissions(draft, old);
    lastCheck?.();
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/**
 * Makes missing folders, and keeps a link and a file's permissions. A device, a pipe or an open
 * descriptor such as /dev/stdout is written to, and not replaced. Commands write through
 * `claimOutput`, which decides whether they may.
 * @param lastCheck runs when only the rename is left, and may throw to keep the old file
 * @example writeAtomically("dist/de.json", json);
 */
export function writeAtomically(
  path: string,
  content: string | Uint8Array,
  lastCheck?: () => void,
): void {
  // This throws on a loop of links, so that following them below comes to an end.
  const old = statSync(path, { throwIfNoEntry: false });
  const destination = destinationOf(path);
  if (isDescriptorFolder(dirname(destination))) {
    writeToDescriptor(Number(basename(destination)), content);
  } else if (old && !old.isFile()) {
    appendFileSync(path, content);
  } else {
    replace(destination, content, old, lastCheck);
  }
}
