import { setUpPage } from '@freshet/example-board'
import '@freshet/example-board/board.css'
import { mount } from 'svelte'
import Board from './Board.svelte'

setUpPage()
mount(Board, { target: document.getElementById('app')! })
