// Clock times and figures, as the pages show them. Times are minutes from the park day's midnight.

const DAY = 24 * 60;
const DAY_STARTS = 4 * 60;

/** Reads HH:MM or HH:MM:SS. The small hours belong to the end of the park day. */
export function minutesOf(text) {
  const [hours, minutes, seconds = 0] = text.split(":").map(Number);
  const total = hours * 60 + minutes + seconds / 60;
  return total < DAY_STARTS ? total + DAY : total;
}

/** HH:MM, as a watch would show it. */
export function clock(minutes) {
  const whole = Math.floor(minutes + 1e-6) % DAY;
  return [Math.floor(whole / 60), whole % 60].map((part) => `${part}`.padStart(2, "0")).join(":");
}

/** A time from a file, without its seconds. */
export function shortTime(text) {
  return clock(minutesOf(text));
}

/** "45 min" or "2 h 05". */
export function duration(minutes) {
  const whole = Math.round(minutes);
  if (whole < 60) {
    return whole === 0 && minutes > 0.01 ? "<1 min" : `${whole} min`;
  }
  return `${Math.floor(whole / 60)} h ${`${whole % 60}`.padStart(2, "0")}`;
}

/** A number with grouped thousands and a real minus sign. */
export function number(value, digits = 0, signDisplay = "negative") {
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits, signDisplay };
  return value.toLocaleString("en", options).replace("-", "−");
}

/** A difference, with its sign. */
export function signed(value, digits = 0) {
  return number(value, digits, "exceptZero");
}

/** "1 stop" or "3 stops". */
export function count(amount, noun) {
  return `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

/** An amount in the park's currency, or a bare number if it has none. */
export function money(amount, currency) {
  return /^[A-Z]{3}$/.test(currency ?? "")
    ? amount.toLocaleString("en", { style: "currency", currency })
    : amount.toLocaleString("en");
}

/** A moment from the server, in the reader's own time zone. */
export function moment(instant) {
  return new Date(instant).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
}

/** Text without accents or capitals, for matching. */
export function plain(text) {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase().trim();
}
