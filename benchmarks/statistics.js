function quantile(figures, share) {
  const sorted = figures.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) * share
  const below = sorted[Math.floor(at)]
  return below + (sorted[Math.ceil(at)] - below) * (at % 1)
}

export const median = (figures) => quantile(figures, 0.5)

/** Half the range of the middle half, as a share of the median. */
export const spread = (figures) =>
  (quantile(figures, 0.75) - quantile(figures, 0.25)) / 2 / median(figures)

export const geometricMean = (figures) => figures.reduce((a, b) => a * b) ** (1 / figures.length)
