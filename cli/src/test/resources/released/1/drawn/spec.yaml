version: 1
servers: 2
least-submissions: 2
