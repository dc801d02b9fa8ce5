# A workspace of its own, so that `npm start` and `npm test` do not install the site's tools.
packages: []
