course: Statics, first year
title: Homework 3
date: Due in week 6
instructions: Draw a free body for every equation that you write, and give each answer with its unit.
units: {force: kN, length: m}
problems:
  - {file: overhang.yaml, points: 10}
  - {file: knee-frame.yaml, points: 12}
  - {file: bracket.yaml, points: 8}
