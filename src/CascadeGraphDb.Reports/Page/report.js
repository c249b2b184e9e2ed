// Sorts, searches and pages the table of stories. Without this script the page shows every row.
(() => {
  "use strict";
  const table = document.getElementById("story-table");
  if (!table) return;

  const pageSize = 20;
  const body = table.tBodies[0];
  const heads = [...table.tHead.rows[0].cells];
  const [search, count, more] = ["search", "count", "more"].map(id => document.getElementById(id));
  const rows = [...body.rows].map(element => ({ element, text: element.cells[0].textContent.toLowerCase() }));
  const collator = new Intl.Collator("en", { numeric: true });
  let limit = pageSize;

  function show() {
    const words = search.value.toLowerCase().split(/\s+/);
    const found = rows.filter(row => words.every(word => row.text.includes(word)));
    const shown = found.slice(0, limit);
    body.replaceChildren(...shown.map(row => row.element));
    const [some, all] = [shown, found].map(list => list.length.toLocaleString("en"));
    count.textContent = found.length ? `Showing ${some} of ${all}` : "No story matches.";
    more.hidden = shown.length === found.length;
  }

  function sortBy(head) {
    const isText = head.classList.contains("text");
    const before = head.getAttribute("aria-sort");
    const ascending = before ? before === "descending" : isText;
    const sign = ascending ? 1 : -1;
    heads.forEach(other => other.removeAttribute("aria-sort"));
    head.setAttribute("aria-sort", ascending ? "ascending" : "descending");
    for (const row of rows) {
      const cell = row.element.cells[head.cellIndex];
      row.key = isText ? cell.textContent : parseFloat(cell.dataset.key ?? number(cell.textContent));
    }
    // Cells with no value go last in either direction.
    rows.sort((a, b) => isText
      ? sign * collator.compare(a.key, b.key)
      : isNaN(a.key) - isNaN(b.key) || sign * (a.key - b.key) || 0);
    show();
  }

  const number = text => text.replaceAll(",", "").replace("−", "-");

  for (const head of heads) {
    const button = document.createElement("button");
    button.append(...head.childNodes);
    button.addEventListener("click", () => sortBy(head));
    head.append(button);
  }
  search.addEventListener("input", () => { limit = pageSize; show(); });
  more.addEventListener("click", () => { limit *= 5; show(); });
  search.hidden = false;
  show();
})();
