export const byId = id => document.getElementById(id);
const form = byId('login');

export function showList(id, texts) {
  byId(id).replaceChildren(...texts.map(textContent => Object.assign(document.createElement('li'), { textContent })));
}

function showReply(className, textContent, messages = []) {
  Object.assign(byId('reply'), { className, textContent });
  showList('messages', messages);
}

function chooseUser() {
  form.password.value = `${form.user.value}-secret`;
  byId('history').href = `users/${encodeURIComponent(form.user.value)}/logins`;
}

async function send(route) {
  showReply('', 'Waiting…');
  const started = performance.now();
  try {
    const response = await fetch(route, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(Object.fromEntries(new FormData(form))),
    });
    const answer = await response.json();
    const waited = Math.round(performance.now() - started);
    showReply(response.ok ? 'good' : 'bad', `${answer.text ?? answer.detail} (${waited} ms)`, answer.messages);
  } catch {
    showReply('bad', 'The service does not answer. Is it still running?');
  }
}

form.user.addEventListener('change', chooseUser);
form.addEventListener('submit', event => {
  event.preventDefault();
  send(event.submitter.value);
});

// EventSource reconnects by itself, and the first event is always the present list.
const events = new EventSource('online/events');
events.onmessage = event => {
  Object.assign(byId('stream'), { className: 'good', textContent: 'live' });
  showList('online', JSON.parse(event.data));
};
events.onerror = () => Object.assign(byId('stream'), { className: 'bad', textContent: 'reconnecting' });

const users = await (await fetch('users')).json();
form.user.append(...users.map(user => new Option(`${user.id}: ${user.description}`, user.id)));
chooseUser();
