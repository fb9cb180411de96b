// Marks text for the extractor, and does nothing else.

/**
 * Marks a label that is translated later, and returns it as it is.
 * @example
 * const STATES = [N_("Open"), N_("Closed")];
 * STATES.map((state) => t(state));
 */
export function N_<Id extends string>(id: Id): Id {
  return id;
}
