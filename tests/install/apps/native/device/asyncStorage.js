/** What an earlier launch left, which the test puts in front of the bundle. */
export const disk = { ...globalThis.EARLIER_DISK }

const later = (action) => new Promise((resolve) => setTimeout(() => resolve(action()), 1))

export default {
  getItem: (key) => later(() => disk[key] ?? null),
  setItem: (key, value) => later(() => void (disk[key] = value)),
  removeItem: (key) => later(() => void delete disk[key]),
  getAllKeys: () => later(() => Object.keys(disk)),
}
