// Random C-valid formats, with their arguments for both JavaScript and the C oracle.

const view = new DataView(new ArrayBuffer(8));

function randomDouble({ below, next, pick, chance }) {
  const sign = chance(0.3) ? -1 : 1;
  const makers = [
    () => {
      view.setUint32(0, below(2 ** 31));
      view.setUint32(4, below(2 ** 32));
      return view.getFloat64(0);
    },
    () => next() * 10 ** (below(36) - 14),
    () => next() * 10 ** below(9),
    () => Number(`${below(10 ** below(12))}5e${below(24) - 18}`),
    () => below(2 ** below(40)) / 2 ** below(14),
    () => Number(`${"9".repeat(1 + below(17))}${pick(["", "4", "5"])}e${below(30) - 22}`),
    () => Number(`1e${below(50) - 25}`) * (1 + (below(5) - 2) * 2 ** -52),
    () => pick([0, 5e-324, 2 ** -1022, 3e-310, Number.MAX_VALUE, 2 ** 53, 0.5, 1 / 0, 0 / 0]),
  ];
  const value = pick(makers)();
  return Number.isNaN(value) ? Number.NaN : sign * value;
}

function floatArgument(random, length) {
  const value = randomDouble(random);
  view.setFloat64(0, value);
  const bits = Number.isNaN(value) ? "7ff8000000000000" : view.getBigUint64(0).toString(16);
  return { value, c: (length === "L" ? "L" : "d") + bits };
}

function integerArgument({ below, chance }, isLong) {
  const size = below(isLong ? 64 : 32);
  const bits = (BigInt(below(2 ** 32)) << 32n) | BigInt(below(2 ** 32));
  const magnitude = chance(0.1) ? (1n << BigInt(size)) - 1n : BigInt.asUintN(size, bits);
  const integer = chance(0.3) ? -magnitude - BigInt(below(2)) : magnitude;
  const value = size < 53 && chance(0.8) ? Number(integer) : integer;
  return { value, c: (isLong ? "l" : "i") + integer };
}

function randomValue(random, conversion, alphabet) {
  const { below, pick, chance } = random;
  if ("diuoxXbB".includes(conversion)) {
    const length = chance(0.5) ? "" : pick(["hh", "h", "l", "ll", "q", "j", "z", "t", "L"]);
    return { length, ...integerArgument(random, /[^h]/.test(length)) };
  }
  if (conversion === "s") {
    const value = Array.from({ length: below(12) }, () => pick([...alphabet])).join("");
    return { length: "", value, c: `s${value}` };
  }
  if (conversion === "c" || conversion === "p") {
    const value = conversion === "c" ? 32 + below(95) : below(2 ** below(48));
    return { length: "", value, c: (conversion === "c" ? "i" : "p") + value };
  }
  // A long double has another spelling under %a.
  const length = pick(/a/i.test(conversion) ? ["", "l"] : ["", "", "", "l", "L"]);
  return { length, ...floatArgument(random, length) };
}

function randomDirective(random, conversions, alphabet) {
  const { below, pick, chance } = random;
  const conversion = pick(conversions);
  const flags = Array.from({ length: pick([0, 0, 1, 1, 2, 3, 5]) }, () => pick("-+ #00''")).join(
    "",
  );
  const width = chance(0.5) ? undefined : chance(0.15) ? below(50) - 20 : 1 + below(30);
  const precision = chance(0.4) ? undefined : below(pick([4, 9, 9, 25, 130])) - +chance(0.05);
  return {
    conversion,
    flags,
    width,
    precision,
    widthStar: width <= 0 || (width > 0 && chance(0.1)),
    precisionStar: precision < 0 || (precision >= 0 && chance(0.1)),
    ...randomValue(random, conversion, alphabet),
  };
}

/** Up to four arguments, as the oracle takes no more. Numbered ones come in a random order. */
export function randomFormat(random, conversions = "ddiuoxXbBffFeEggGaAscp", alphabet = "abZ %$") {
  const directives = [];
  for (let slots = 0, wanted = 1 + random.below(3); directives.length < wanted; ) {
    const directive = randomDirective(random, conversions, alphabet);
    slots += 1 + directive.widthStar + directive.precisionStar;
    if (slots > 4) break;
    directives.push(directive);
  }
  const count = directives.reduce((sum, d) => sum + 1 + d.widthStar + d.precisionStar, 0);
  const numbered = random.chance(0.3);
  const inOrder = [...Array(count).keys()];
  const order = numbered ? random.sample(inOrder, count) : inOrder;
  const args = [];
  const place = (argument) => {
    const index = order.shift();
    args[index] = argument;
    return numbered ? `${index + 1}$` : "";
  };
  const amount = (value, star) => (star ? `*${place({ value, c: `i${value}` })}` : (value ?? ""));
  const skeletons = directives.map((d) => {
    const width = amount(d.width, d.widthStar);
    const precision = d.precision === undefined ? "" : `.${amount(d.precision, d.precisionStar)}`;
    return { position: place(d), size: `${width}${precision}` };
  });
  const joint = random.pick([" ", "%% ", " and "]);
  /** The format, with the flags and length modifiers that `edit` gives each directive. */
  const write = (edit = (d) => d) =>
    directives
      .map(edit)
      .map(
        (d, at) =>
          `%${skeletons[at].position}${d.flags}${skeletons[at].size}${d.length}${d.conversion}`,
      )
      .join(joint);
  const values = args.map((argument) => argument.value);
  return { format: write(), write, directives, values, c: args.map((argument) => argument.c) };
}
