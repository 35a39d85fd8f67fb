/**
 * Marks this moment, and returns a function that gives its date in epoch ms. If the clock has been
 * put back since, so is that date, and it can be compared with the dates that the clock gives now.
 */
export function markMoment(): () => number {
  const date = Date.now();
  const timer = performance.now();
  return () => {
    // The timer is read first, so that a pause between the two readings can't look like a step back.
    const elapsed = performance.now() - timer;
    // The timer may stand still while the device sleeps, so it never makes the date later.
    return Math.min(date, Math.ceil(Date.now() - elapsed));
  };
}

/**
 * As `markMoment`, but the date follows the clock forwards too. A sleep of the device can make it
 * late and never early, so what began after that date surely began after this moment.
 */
export function markLatest(): () => number {
  const timer = performance.now();
  return () => Math.floor(Date.now() - (performance.now() - timer));
}
