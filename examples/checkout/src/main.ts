import { checkout } from './checkout.rtv';

const form = document.forms[0];

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const { value, issues } = checkout.tryRead(new FormData(form));
  const lines = issues?.map(({ path, message }) => `${path.join('.')}: ${message}`);
  form.result.value = lines?.join('\n') ?? JSON.stringify(value, null, 2);
});
