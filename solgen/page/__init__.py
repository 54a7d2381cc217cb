"""The toolkit that topics write with: names and amounts, blocks, sentences, drawings, and the proofreader."""
