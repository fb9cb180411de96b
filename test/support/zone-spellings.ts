/** The source of a function. Intl takes a zone in any case, so its 2 ** 20 spellings are all valid. */
export const ZONE_SPELLING = `(serial) => {
  let bit = 0;
  const flip = (letter) => ((serial >> bit++) & 1 ? letter.toUpperCase() : letter);
  return "america/argentina/buenos_aires".replace(/[a-z]/g, flip);
}`;
