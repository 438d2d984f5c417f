/**
 * When the focused control is removed, moves the focus to the nearest block that is left, so that Tab goes on from
 * there and the shortcuts still reach the planner. Returns the undoing.
 */
export function keepFocusInside(root: HTMLElement): () => void {
  let path: Element[] = [];
  const remember = (event: Event): void => {
    path = event.composedPath().filter((node) => node instanceof Element);
  };
  const observer = new MutationObserver(() => {
    if (path[0]?.isConnected !== false || document.activeElement !== document.body) return;
    const block = path.find((node): node is HTMLDivElement => node.isConnected && node instanceof HTMLDivElement);
    path = [];
    if (!block) return;
    block.tabIndex = -1;
    block.focus({ preventScroll: true });
  });
  root.addEventListener("focusin", remember);
  observer.observe(root, { childList: true, subtree: true });
  return () => {
    root.removeEventListener("focusin", remember);
    observer.disconnect();
  };
}
