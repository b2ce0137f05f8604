import { CHOICES, type DevtoolsOptions } from './options'

const STORAGE_KEY = 'freshet-devtools'

export interface Preferences extends Required<Pick<DevtoolsOptions, 'position' | 'theme'>> {
  isOpen: boolean
  /** In pixels, when docked to the top or the bottom. */
  height: number
  /** In pixels, when docked to a side. */
  width: number
}

function readStored(): Partial<Preferences> {
  try {
    return Object(JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}'))
  } catch {
    return {}
  }
}

/** What the user chose, or else what the app asked for. A damaged choice counts as none. */
export function loadPreferences(options: DevtoolsOptions): Preferences {
  const { isOpen, position, theme, height, width } = readStored()
  return {
    isOpen: typeof isOpen === 'boolean' ? isOpen : !!options.initialIsOpen,
    position: CHOICES.position.find((each) => each === position) ?? options.position ?? 'bottom',
    theme: CHOICES.theme.find((each) => each === theme) ?? options.theme ?? 'system',
    height: typeof height === 'number' ? height : 420,
    width: typeof width === 'number' ? width : 560,
  }
}

export function savePreferences(changes: Partial<Preferences>): void {
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...readStored(), ...changes }))
  } catch {
    // Without storage, a choice lasts until the panel is closed.
  }
}
