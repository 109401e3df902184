// node examples/express.js, then POST JSON to the address that it prints.
const express = require('express');
const { INT, STRING } = require('rtv-ts');
const { reader } = require('rtv-ts/read');

const newUser = reader({
  name: STRING,
  email: [STRING, { format: 'email' }],
  age: [INT, { min: 18 }],
});

/** Middleware that replaces the body with what was read, or answers 400. */
const body = (bodyReader) => (request, response, next) => {
  const { valid, value, issues } = bodyReader.tryRead(request.body);
  if (!valid) return response.status(400).json({ issues });
  request.body = value;
  next();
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
