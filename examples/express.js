// node examples/express.js, then POST JSON to the address that it prints.
const express = require('express');
const { compile, INT, STRING } = require('rtv-ts');

const newUser = compile({
  name: STRING,
  email: [STRING, { format: 'email' }],
  age: [INT, { min: 18 }],
});

/** Middleware that answers 400 unless the body passes. */
const body = (validator) => (request, response, next) => {
  const issues = validator.issues(request.body);
  if (issues.length === 0) return next();
  response
    .status(400)
    .json({ issues: issues.map(({ code, path, message }) => ({ code, path, message })) });
};

const app = express();
app.post('/users', express.json(), body(newUser), (request, response) => {
  response.status(201).json({ name: request.body.name });
});

if (require.main === module) {
  const server = app.listen(0, '127.0.0.1', () =>
    console.log(`http://127.0.0.1:${server.address().port}/users`),
  );
}

module.exports = { app };
