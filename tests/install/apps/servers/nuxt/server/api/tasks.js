let answers = 0

export default () => [`Answer ${++answers}`]
