# From: filterplan generate --family exp3 --services 7 --seed 5
version: 1
name: Seven random filters
services:
  - { id: C1, cost: 50, selectivity: 0.55 }
  - { id: C2, cost: 10, selectivity: 0.67 }
  - { id: C3, cost: 6, selectivity: 0.99 }
  - { id: C4, cost: 93, selectivity: 0.99 }
  - { id: C5, cost: 64, selectivity: 0.84 }
  - { id: C6, cost: 87, selectivity: 0.8 }
  - { id: C7, cost: 76, selectivity: 0.84 }
servers:
  - { id: S1, speed: 34, count: 1 }
  - { id: S2, speed: 56, count: 1 }
  - { id: S3, speed: 62, count: 1 }
  - { id: S4, speed: 70, count: 1 }
  - { id: S5, speed: 16, count: 1 }
  - { id: S6, speed: 51, count: 1 }
  - { id: S7, speed: 55, count: 1 }
goal:
  minimize: period
