version: 1
entry-points:
  com.example.sample.rounds.WageSurvey.meanPay:
    servers: 3
    corrupt: all-but-one
    least-submissions: 20
  com.example.sample.rounds.DoubleAuction.clear:
    servers: 3
    corrupt: all-but-one
    least-submissions: 10
  com.example.sample.rounds.Commute.findings:
    servers: 3
    corrupt: all-but-one
    least-submissions: 3
