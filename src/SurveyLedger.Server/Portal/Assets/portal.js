// Conveniences only: every page works without this file.
document.addEventListener("keydown", event => {
  const find = document.getElementById("find");
  const menu = document.querySelector(".menu[open]");
  if (event.key === "/" && find && !event.target.matches("input, textarea, select")) {
    event.preventDefault();
    find.focus();
  } else if (event.key === "Escape" && menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

document.addEventListener("click", event => {
  const menu = document.querySelector(".menu[open]");
  if (menu && !menu.contains(event.target)) menu.open = false;
});

for (const box of document.querySelectorAll("form[method=post] .date input[inputmode]")) {
  const today = Object.assign(document.createElement("button"), { type: "button", textContent: document.body.dataset.todayLabel, tabIndex: -1 });
  today.addEventListener("click", () => box.value = document.body.dataset.today);
  box.after(today);
}

// At the quay the signal is poor, so a checklist's shortcuts spare the trip to the server.
for (const button of document.querySelectorAll("[data-satisfactory]")) {
  button.addEventListener("click", event => {
    event.preventDefault();
    for (const item of button.closest("[data-items]").querySelectorAll("[data-required]")) {
      if (!item.querySelector(".answers :checked")) item.querySelector("[value=satisfactory]").checked = true;
    }
  });
}

document.addEventListener("change", ({ target }) => {
  if (target.matches(".answers :not([value=satisfactory], [value=''])")) target.closest(".item").querySelector("details").open = true;
});

// A page stays up until its form is answered, and can meanwhile ask how far a long import has come.
document.addEventListener("submit", async ({ target }) => {
  const box = target.closest("main")?.querySelector("[data-progress]");
  if (!box?.hidden) return;
  box.hidden = false;
  addEventListener("pagehide", () => box.hidden = true, { once: true });
  while (!box.hidden) {
    await new Promise(resolve => setTimeout(resolve, 500));
    const [running] = await fetch(box.dataset.progress).then(answer => answer.json()).catch(() => []);
    if (running?.total) {
      box.querySelector("span").textContent = `${box.dataset[running.stage]}: ${running.done} / ${running.total}`;
      Object.assign(box.querySelector("progress"), { max: running.total, value: running.done });
    }
  }
});
