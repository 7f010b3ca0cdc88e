const KEY = "earshot-theme";
const SYSTEM = matchMedia("(prefers-color-scheme: dark)");

/** Dispatches `change` when the colours have changed. */
export const theme = new EventTarget();

/** `light`, `dark`, or nothing to follow the system. */
export const chosenTheme = () => document.documentElement.dataset.theme ?? "";

/** @param {string} name */
export function chooseTheme(name) {
    document.documentElement.dataset.theme = name;
    theme.dispatchEvent(new Event("change"));
    localStorage.setItem(KEY, name);
}

/**
 * A colour of the style sheet as it is now, for a canvas.
 * @param {string} name without its dashes
 */
export function colour(name) {
    const probe = document.body.appendChild(document.createElement("span"));
    probe.style.color = `var(--${name})`;
    const { color } = getComputedStyle(probe);
    probe.remove();
    return color;
}

document.documentElement.dataset.theme = localStorage.getItem(KEY) ?? "";
SYSTEM.addEventListener("change", () => theme.dispatchEvent(new Event("change")));
