version: 1
servers: 3
least-submissions: 3
