export const element = (id) => document.getElementById(id);

/** A row of buttons, of which one is pressed. Returns a function that shows which. */
export function segments(id, onChoice) {
  element(id).onclick = ({ target }) => {
    const button = target.closest('button');
    if (button && !button.disabled) onChoice(button.value);
  };
  return (value) => {
    for (const button of element(id).children) button.ariaPressed = String(button.value === value);
  };
}
