course: Statics
title: Homework 1
date: Due in week 3
instructions: Show your working, and give every answer with its unit.
# These are defaults for the problems:
notation: us                        # us, de, ru or cz
language: en                        # en, de, ru or cs
paper: a4                           # or letter
problems:                           # paths from this file's folder
  - {file: FIRST, points: 10}
