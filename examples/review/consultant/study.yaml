# The case that the simulated network's consultant makes: fewer peers, a higher premium, and one for size.
extends: ../decision
title: {en: Consultant, es: Consultor}
percentile: ~
market_premium: 7%
size_premium: 1%
debt_share: 40%
without: [NET-A, NET-B]
