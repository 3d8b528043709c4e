import { byId, showList } from './page.js';

const form = document.querySelector('#search form');

function describe({ id, attempt }) {
  const when = attempt.at.slice(0, 19).replace('T', ' ');
  return [`#${id}`, when, `${attempt.user} on ${attempt.device}`, attempt.status.toLowerCase(), attempt.audit]
    .filter(Boolean).join(' · ');
}

function summary({ total, page, pages, counts }) {
  const outcomes = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome.toLowerCase()}`).join(', ');
  return `${total} found${pages > 1 ? `, page ${page} of ${pages}` : ''}. By outcome: ${outcomes}.`;
}

async function search(question, page) {
  const answer = await fetch(`attempts?${new URLSearchParams({ ...question, page })}`)
    .then(response => response.json())
    .catch(() => ({ detail: 'The service does not answer. Is it still running?' }));
  Object.assign(byId('found'), { className: answer.attempts ? '' : 'bad', textContent: answer.detail ?? summary(answer) });
  showList('attempts', (answer.attempts ?? []).map(describe));
  Object.assign(byId('newer'), { hidden: !(answer.page > 1), onclick: () => search(question, page - 1) });
  Object.assign(byId('older'), { hidden: !(answer.page < answer.pages), onclick: () => search(question, page + 1) });
}

form.addEventListener('submit', event => {
  event.preventDefault();
  search(Object.fromEntries(new FormData(form)), 1);
});
